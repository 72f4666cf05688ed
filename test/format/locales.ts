/** Locales that between them have every kind of digit, separator, grouping and direction. */
export const LOCALES = `
  af am ar ar-AE ar-EG ar-MA ar-SA bg bn ca ckb cs cy da de de-AT de-CH de-LI dz el en en-150 en-AU en-CA en-GB en-IN
  en-NL en-US en-ZA es es-AR es-CL es-MX es-PY et eu fa ff-Adlm fi fr fr-CA fr-CH fr-LU fy ga gu he hi hi-u-nu-deva hr
  hu hy id is it it-CH ja ka kk km kn ko lo lt lv mk ml mn mr ms mt my nb ne nl nl-BE pl ps pt-BR pt-CV pt-PT ro ru si
  sk sl sq sr sv sw ta te th th-u-nu-thai tr uk ur ur-IN uz vi zh zh-HK zh-TW zh-u-nu-hanidec ja-u-nu-fullwide zu
`
  .trim()
  .split(/\s+/);

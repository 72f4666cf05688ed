/** The binary of Node 24 or later. CI must have it. */
export const newerNode = process.env.MINTMARK_NEWER_NODE;
if (!newerNode && process.env.MINTMARK_REQUIRE_ALL)
  throw new Error('MINTMARK_NEWER_NODE is required, and not set.');

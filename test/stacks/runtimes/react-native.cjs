// Gives Node the globals of React Native: its real polyfills, over a small XMLHttpRequest in place of the native one.
const http = require('node:http');

globalThis.XMLHttpRequest = class {
  open(method, url) {
    this.request = http.request(url, { method, agent: false }, (response) => {
      let text = '';
      response.setEncoding('utf8').on('data', (piece) => (text += piece));
      response.on('end', () => {
        Object.assign(this, { status: response.statusCode, responseText: text, headers: response.headers });
        this.onload();
      });
    });
    this.request.on('error', () => this.onerror());
  }
  setRequestHeader(name, value) {
    this.request.setHeader(name, value);
  }
  getAllResponseHeaders() {
    return Object.entries(this.headers)
      .map(([name, value]) => `${name}: ${value}`)
      .join('\r\n');
  }
  send() {
    this.request.end();
  }
  abort() {
    this.onabort();
    this.request.destroy();
  }
};

for (const name of [
  'fetch',
  'Response',
  'TextDecoder',
  'URLSearchParams',
  'ReadableStream',
  'structuredClone',
])
  delete globalThis[name];
const { AbortController, AbortSignal } = require('abort-controller/dist/abort-controller');
const { fetch, Response } = require('whatwg-fetch');
Object.assign(globalThis, { AbortController, AbortSignal, fetch, Response });
globalThis.Intl = require('./hermes-intl.cjs')(Intl);

// The rules' tests lint code that has JSX in this file's place.
export {};

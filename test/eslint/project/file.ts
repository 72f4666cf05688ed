// The rules' tests lint their code in this file's place.
export {};

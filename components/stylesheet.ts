// The type of the stylesheet, without which TypeScript refuses to import it.
export {};

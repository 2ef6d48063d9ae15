/** Something in the form that an editor can change. */
export interface Field {
  name: string;
  /** Its place among the fields of that name. */
  nth: number;
  element: HTMLElement;
}

/** One line of a value that has several. */
export interface LinePlace {
  /** The keys of all its lines, as the page was made from them. */
  keys: string[];
  index: number;
}

/** A reason to think that a part shows a field. */
export interface Claim {
  field: Field;
  /** The value that the page was made from. */
  value: string;
  /** Left out if the part shows the whole value. */
  line?: LinePlace;
  /** Whether it shows the value as plain text, so that it can follow the typing. */
  isPlain: boolean;
}

/** A piece of the previewed page. With more than one claim, only the editor can tell which field it shows. */
export interface Part {
  /** What it lies in, or is. */
  element: Element;
  /** Empty for a picture, and for an element that is taken as a whole. */
  nodes: Text[];
  claims: Claim[];
  /** All the claims, once the editor has chosen among them. */
  rivals?: Claim[];
}

/** A loaded page of the form's record. */
export interface Scene {
  page: Document;
  /** A page that was made from unsaved input has none of its own. */
  address: string;
  form: HTMLFormElement;
  /** Whether it is the record as it is being edited, and no published or archived state. */
  isDraft: boolean;
  /** The unsaved input that the server made it from, if it did. */
  posted?: URLSearchParams;
}

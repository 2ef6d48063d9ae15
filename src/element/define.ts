/** The first definition of a tag wins, so that loading the kit twice is harmless. */
export function define(tag: string, elementClass: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, elementClass);
}

/**
 * A form's fields hide its own members: with a field called `action` or `matches`, `form.matches` is that field.
 * This gives a view of the form on which nothing is hidden. It is for reading and calling, not for passing on.
 */
export function safely<T extends EventTarget>(node: T): T {
  if (!(node instanceof HTMLFormElement)) return node;
  const { prototype } = HTMLFormElement;
  return new Proxy(node, {
    get(form, name) {
      const member: unknown = Reflect.get(prototype, name, form);
      return typeof member === 'function' ? member.bind(form) : member;
    },
    set: (form, name, value) => Reflect.set(prototype, name, value, form),
  });
}

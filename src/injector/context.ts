import { ContextEvent, ContextProvider, createContext } from '@lit/context';
import { html } from 'lit';
import { Directive, directive, type ChildPart } from 'lit/directive.js';
import { define } from '../element/define.js';
import { singleton, startOnce } from '../singleton.js';

/** The dotted name of the place in the admin, by which transforms narrow their targets. */
export const injectorContext = createContext<string>('cms-injector');

/** A component calls those inside it before anything is on the page, so within one render the context is handed down here. */
const ambient = singleton('injector-ambient', () => ({ context: undefined as string | undefined }));

export function within<T>(context: string, render: () => T): T {
  const outer = ambient.context;
  ambient.context = context;
  try {
    return render();
  } finally {
    ambient.context = outer;
  }
}

/** What is provided above an element, and then any names of its own. */
export function contextAt(element: Element, ...own: string[]): string {
  let provided = '';
  element.dispatchEvent(new ContextEvent(injectorContext, element, (context) => (provided = context)));
  return [provided, ...own].filter(Boolean).join('.');
}

const atHost = directive(
  class extends Directive {
    override update({ options }: ChildPart, [render]: [(context: string) => unknown]): unknown {
      const context = options?.host instanceof Element ? contextAt(options.host) : '';
      return within(context, () => render(context));
    }

    render(render: (context: string) => unknown): unknown {
      return render('');
    }
  },
);

/** Renders with the context of the component that is calling, or else of the element whose template this ends up in. */
export function withContext(render: (context: string) => unknown): unknown {
  return ambient.context === undefined ? atHost(render) : render(ambient.context);
}

/** Wraps `content` so that the elements in it get this context. */
export function providing(context: string, content: unknown): unknown {
  return html`<cms-injector-context context=${context}>${content}</cms-injector-context>`;
}

startOnce('injector-context', () =>
  define(
    'cms-injector-context',
    class extends HTMLElement {
      static observedAttributes = ['context'];
      private readonly provider = new ContextProvider(this, { context: injectorContext, initialValue: '' });

      connectedCallback(): void {
        this.style.display = 'contents';
      }

      attributeChangedCallback(_name: string, _old: string, context: string | null): void {
        this.provider.setValue(context ?? '');
      }
    },
  ),
);

// A page's widgets that keep a field's value to themselves, and write it to its control only on submit.
import { warn } from '../element/warn.js';
import { emit } from '../events/bus.js';
import { singleton } from '../singleton.js';
import { valuesOf } from './control-values.js';
import type { Control } from './entries.js';
import { knownAdapters } from './known-widgets.js';
import type { FieldAdapter, FieldWidget } from './widget-types.js';

const { adapters, widgets } = singleton('widgets', () => ({
  adapters: [...knownAdapters],
  widgets: new WeakMap<Control, FieldWidget>(),
}));

/** It is asked before those that came earlier. Returns the way to remove it. */
export function addAdapter(adapter: FieldAdapter): () => void {
  if (typeof adapter !== 'function') throw new TypeError('forms.adapt() needs a function.');
  adapters.unshift(adapter);
  return () => {
    if (adapters.includes(adapter)) adapters.splice(adapters.indexOf(adapter), 1);
  };
}

function findWidget(control: Control): FieldWidget | undefined {
  for (const adapter of adapters) {
    const widget = adapter(control);
    if (!widget) continue;
    widget.watch?.(() => emit('cms.form-check'));
    widgets.set(control, widget);
    return widget;
  }
  return undefined;
}

/** One that throws leaves its field to the control, and the rest of the form guarded. */
function withWidget<T>(control: Control, use: (widget: FieldWidget) => T): T | undefined {
  try {
    if (widgets.get(control)?.isActive?.() === false) widgets.delete(control);
    const widget = widgets.get(control) ?? findWidget(control);
    return widget && use(widget);
  } catch (error) {
    warn(control, `its adapter has failed: ${(error as Error).message}`);
    return undefined;
  }
}

export const hasWidget = (control: Control): boolean => widgets.has(control);

export const widgetEditableOf = (control: Control): HTMLElement | undefined =>
  withWidget(control, (widget) => widget.editable?.());

export function enteredValuesOf(control: Control): string[] {
  return withWidget(control, (widget) => [widget.read()].flat().map(String)) ?? valuesOf(control);
}

/** Returns whether the control has a widget, which has taken the values. */
export function writeWidget(control: Control, values: string[]): boolean {
  const write = (widget: FieldWidget): true => {
    widget.write(values);
    return true;
  };
  return withWidget(control, write) ?? false;
}

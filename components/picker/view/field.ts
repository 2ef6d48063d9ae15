// The box that shows the choice, and takes the typed text.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { icon } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import type { ChoiceList } from '../choice-list.js';
import { handleKey } from '../keys.js';
import type { Choice, Picker } from '../types.js';
import { descriptionOf, nameOf } from '../value/naming.js';
import type { SelectValue } from '../value/select-value.js';
import { ignoreSecondClick } from './double-click.js';
import { idOfRow, type Popup } from './popup.js';

export interface Field {
  readonly host: Picker;
  readonly value: SelectValue;
  readonly list: ChoiceList;
  readonly popup: Popup;
  readonly input: HTMLInputElement;
  /** Whether the input holds what the editor has typed, and not the label of the choice. */
  readonly isTyping: boolean;
  /** Why the form was not sent. */
  readonly fault: string;
  type(text: string): void;
}

function chip({ list, value, input }: Field, choice: Choice): TemplateResult {
  const remove = (event: Event): void => {
    event.preventDefault();
    ignoreSecondClick();
    input.focus();
    list.remove(choice);
  };
  const button = html`<button
    tabindex="-1"
    aria-label=${t('pickerRemove', { label: choice.label })}
    @click=${remove}
  >
    ${icon('close')}
  </button>`;
  return html`<span part="chip">
    <span class="text">${choice.label}</span>${value.isDisabled || choice.disabled ? nothing : button}
  </span>`;
}

function clearButton({ list, input }: Field): TemplateResult {
  const clear = (event: Event): void => {
    event.preventDefault();
    input.focus();
    list.close();
    list.remove();
  };
  return html`<button class="clear" tabindex="-1" aria-label=${t('gridClear')} @click=${clear}>
    ${icon('close')}
  </button>`;
}

function textInput(field: Field, name: string, chosen: Choice[]): TemplateResult {
  const { host, value, list, popup } = field;
  const { select } = value;
  const label = select.multiple ? '' : (chosen[0]?.label ?? '');
  const prompt = chosen.length ? label : host.placeholder || select.dataset.placeholder || value.emptyLabel;
  const isExpanded = list.isOpen && list.rows.length > 0;
  const type = (event: Event): void => {
    // It is no change of the form.
    event.stopPropagation();
    field.type(field.input.value);
  };
  return html`<input
    role="combobox"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-autocomplete="list"
    aria-controls="rows"
    aria-describedby="description fault"
    aria-label=${name}
    aria-haspopup=${popup.role}
    aria-expanded=${isExpanded}
    aria-activedescendant=${isExpanded && list.active ? idOfRow(list.activeIndex) : nothing}
    aria-required=${select.required ? 'true' : (select.ariaRequired ?? nothing)}
    aria-invalid=${field.fault ? 'true' : (select.ariaInvalid ?? nothing)}
    placeholder=${prompt || nothing}
    ?disabled=${value.isDisabled}
    .value=${live(field.isTyping ? host.search : label)}
    @input=${type}
  />`;
}

export function renderField(field: Field): TemplateResult {
  const { host, value, list } = field;
  const { select, chosen } = value;
  const name = nameOf(select) || host.label || host.placeholder || select.name;
  const chips = select.multiple ? chosen : [];
  const summary = chips.length
    ? t('pickerChosen', { labels: chips.map(({ label }) => label).join(', ') })
    : '';
  const keepFocus = (event: Event): void => {
    if (event.target !== field.input) event.preventDefault();
  };
  const openOrClose = (event: Event): void => {
    if (event.defaultPrevented || value.isDisabled) return;
    const isOnArrow = (event.target as Element).closest('.arrow');
    field.input.focus();
    if (list.isOpen && isOnArrow) list.close();
    else list.open();
    if (!field.isTyping) field.input.select();
  };
  return html`<div class="beside">
      <div
        part="field"
        @mousedown=${keepFocus}
        @click=${openOrClose}
        @keydown=${(event: KeyboardEvent) => handleKey(event, field)}
      >
        <div class="entries">
          ${repeat(
            chips,
            (choice) => choice.value,
            (choice) => chip(field, choice),
          )}
          ${textInput(field, name, chosen)}
        </div>
        ${chosen.length && value.canBeEmpty && !value.isDisabled ? clearButton(field) : nothing}
        <span class="arrow">${icon('next')}</span>
        ${list.typed.pending ? html`<div class="busy"></div>` : nothing}
      </div>
      <slot></slot>
    </div>
    <div id="fault" role="alert">${field.fault}</div>
    <div id="description" hidden>${summary} ${descriptionOf(select)}</div>
    <div class="spoken" role="status">${list.announcement}</div>
    ${field.popup.render(name)}`;
}

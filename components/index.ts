import { addTranslations, t } from '../src/translations/translate.js';

export { css, html, nothing } from 'lit';
export { confirmAction as confirm, type Question } from '../src/dialogs/confirm.js';
export { CmsElement, type CmsEventHandlers } from '../src/element/cms-element.js';
export { enhance } from '../src/enhance/enhance.js';
export { emit, on, type CmsHandler } from '../src/events/bus.js';
export type {
  CmsEventMap,
  CmsEventName,
  NoticeType,
  PreviewMode,
  StoredFile,
} from '../src/events/event-map.js';
export type { FieldAdapter, FieldWidget } from '../src/forms/widget-types.js';
export { forms, type Forms } from '../src/guarded-forms/index.js';
export type { SaveAnswer, SaveJudge, Verdict } from '../src/guarded-forms/verdict.js';
export { injectorContext } from '../src/injector/context.js';
export { Injector } from '../src/injector/index.js';
export type { Component } from '../src/injector/registry.js';
export type { Update } from '../src/injector/transforms.js';
export { RequestError } from '../src/requests/errors.js';
export { RequestPipeline, requests, requestsContext } from '../src/requests/pipeline.js';
export type { CmsRequest, CmsRequestInit, CmsResponse, Middleware } from '../src/requests/types.js';
export { requirements, type Requirements } from '../src/requirements/index.js';
export type { Dictionary } from '../src/translations/translate.js';

export * from './action-menu/index.js';
export * from './container/index.js';
export * from './dialog/index.js';
export * from './file-browser/index.js';
export * from './form/index.js';
export * from './form-builder/index.js';
export * from './grid-field/index.js';
export * from './html-editor/index.js';
export * from './menu/index.js';
export * from './picker/index.js';
export * from './preview-panel/index.js';
export * from './tabs/index.js';
export * from './toasts/index.js';
export * from './tree/index.js';
export * from './upload-field/index.js';

export const translations = { add: addTranslations, t };

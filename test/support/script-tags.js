export const jqueryVersions = ['1.7.2', '1.12.4', '2.2.4', '3.7.1', '4.1.0'];

export const styles = '<link rel="stylesheet" href="/kit/cms-elements.css">';
export const kit = '<script src="/kit/cms-elements.js"></script>';
export const bridge = '<script src="/kit/cms-legacy-bridge.js"></script>';
export const jquery = (version = '3.7.1') => `<script src="/jquery/${version}.js"></script>`;
export const entwine = '<script src="/kit/cms-entwine.js"></script>';
export const adoptingBridge = '<script src="/kit/cms-legacy-bridge.js" data-adopt data-user="1"></script>';
export const eventsPolyfill = '<script src="/node_modules/events-polyfill/index.js"></script>';
export const prototypeJs = '<script src="/prototype/prototype.js"></script>';

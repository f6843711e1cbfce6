export * from './core.js';
export { presets, type Preset } from '../server/presets.js';
export { renderTrail, renderTrails } from '../server/render.js';
export { trustedHtml } from '../server/trusted-html.js';

export type { RenderOptions } from '../server/render-options.js';
export type { TrustedMarkup } from '../server/trusted-markup.js';

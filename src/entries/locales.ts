export { locales } from '../core/messages/locales.js';

import { addFeatures } from '../elements/feature.js';
import { forgetAtSignIn } from '../features/history/arrival.js';
import { KeepQuery } from '../features/history/keep-query.js';

forgetAtSignIn();
addFeatures(KeepQuery);

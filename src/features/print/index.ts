import { use } from '../../elements/features.js';
import styles from './styles.css?inline';

use({ name: 'print', styles });

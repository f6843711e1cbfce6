import '../features/compat/xhtml.js';
import '../features/structured-data.js';

<script>
// As a Vue file, the entry is bundled for the server too. Left to Node, "vitepress" would be the build tool.
import '../../base.css';
import { Breadcrumbs } from './breadcrumbs.js';

export { Breadcrumbs };
export default Breadcrumbs;
</script>

export default () => <h1>Snippets</h1>;

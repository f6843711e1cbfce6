export default () => <h1>Page</h1>;

export default () => <h1>Deeper</h1>;

export default () => <h1>Photo</h1>;

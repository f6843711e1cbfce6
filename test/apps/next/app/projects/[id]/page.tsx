export default () => <h1>Project</h1>;

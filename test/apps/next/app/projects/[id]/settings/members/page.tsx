export default () => <h1>Members</h1>;

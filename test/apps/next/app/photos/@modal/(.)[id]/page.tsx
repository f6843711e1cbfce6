export default () => <dialog open>Photo</dialog>;

export default function Page() {
  return <h1>Tag</h1>;
}

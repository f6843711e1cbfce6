export const generateStaticParams = () => [{ id: '1' }];

export default function Page() {
  return <h1>Project</h1>;
}

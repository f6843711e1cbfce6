import { Breadcrumbs } from 'bc-trail/next';

export const getServerSideProps = () => ({ props: {} });

export default () => <Breadcrumbs />;

export default ({ children, modal }: LayoutProps<'/photos'>) => (
  <>
    {children}
    {modal}
  </>
);

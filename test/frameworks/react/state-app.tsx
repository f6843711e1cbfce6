import { Breadcrumbs, nameCrumb } from 'bc-trail/react';
import { useLayoutEffect, useState } from 'react';

/** Props as apps write them: made anew in each render, and with parts that are not there yet. */
function App() {
  const [changes, setChanges] = useState(0);
  const [name, setName] = useState<string>();
  const [step, setStep] = useState(2);
  useLayoutEffect(() => nameCrumb('/a/7', name), [name]);
  const back = <button onClick={() => setStep(1)}>Drive</button>;
  return (
    <>
      <Breadcrumbs
        hidden={false}
        items={[
          { label: 'Home', href: '/', data: { id: 1, open: () => {}, at: new Date(0) } },
          false,
          null,
          { label: name, placeholder: 'Project' },
        ]}
        onChange={() => setChanges(changes + 1)}
      />
      <Breadcrumbs id="named" label="Named" auto url="/a/7/b" capitalize />
      <Breadcrumbs
        id="steps"
        aria-label="Files"
        items={step > 1 ? [{ label: back }, { label: 'Folder' }] : [{ label: 'Drive' }]}
      />
      <output>{changes}</output>
      <button id="load" onClick={() => setName('apollo')}>
        Load
      </button>
    </>
  );
}

export const onServer = () => <App />;
export const inBrowser = onServer;

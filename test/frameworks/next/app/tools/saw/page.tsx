const list = { '@type': 'BreadcrumbList', itemListElement: [{ position: 1, name: 'Other' }] };

/** Its list differs from the trail's, and React must still be able to remove it. */
export default function Page() {
  return (
    <>
      <h1>Saw</h1>
      <script
        type="application/ld+json"
        dangerouslySetInnerHTML={{ __html: JSON.stringify(list) }}
        suppressHydrationWarning
      />
    </>
  );
}

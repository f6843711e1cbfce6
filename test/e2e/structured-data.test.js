import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { test } from 'node:test';
import { presets, renderTrail, trustedHtml } from 'bc-trail/server';
import { JsonLdParser } from 'jsonld-streaming-parser';
import { MicrodataRdfParser } from 'microdata-rdf-streaming-parser';
import { RdfaParser } from 'rdfa-streaming-parser';
import { elementsOf } from '../support/html.js';

const url = 'https://site.test/tools/saw';
const CRUMBS = [
  { label: trustedHtml('<i></i>Home'), href: '/' },
  { label: 'No link' },
  { label: 'Tools & "</script>"', href: '/tools?a=1&b=2' },
  { label: 'Saw' },
];

// The part of schema.org's context that is needed, so that nothing is fetched.
const documentLoader = {
  load: async () => ({ '@context': { '@vocab': 'https://schema.org/', item: { '@type': '@id' } } }),
};

const READERS = {
  'json-ld': (html) => [
    new JsonLdParser({ documentLoader }),
    elementsOf(html).find(({ tag }) => tag === 'script').text,
  ],
  microdata: (html) => [new MicrodataRdfParser({ baseIRI: url }), html],
  rdfa: (html) => [new RdfaParser({ baseIRI: url, contentType: 'text/html' }), html],
};

async function readTrail(parser, text) {
  const quads = [];
  for await (const quad of parser.import(Readable.from([text]))) quads.push(quad);
  const values = (node, name) =>
    quads
      .filter(({ subject, predicate }) => subject.equals(node) && predicate.value.endsWith(name))
      .map(({ object }) => object);
  const lists = quads.filter(({ object }) => object.value === 'https://schema.org/BreadcrumbList');
  assert.equal(lists.length, 1);
  return values(lists[0].subject, 'schema.org/itemListElement')
    .map((item) =>
      ['/position', '#type', '/name', '/item']
        .flatMap((name) => values(item, name))
        .map(({ value }) => value),
    )
    .sort();
}

for (const [structuredData, reader] of Object.entries(READERS)) {
  test(`an independent parser reads the trail from the ${structuredData} of every preset`, async () => {
    for (const preset of Object.keys(presets)) {
      const html = renderTrail(CRUMBS, {
        url,
        preset,
        structuredData,
        maxLength: 4,
        reverse: true,
      });
      assert.deepEqual(await readTrail(...reader(html)), [
        ['1', 'https://schema.org/ListItem', 'Home', 'https://site.test/'],
        [
          '2',
          'https://schema.org/ListItem',
          'Tools & "</script>"',
          'https://site.test/tools?a=1&b=2',
        ],
        ['3', 'https://schema.org/ListItem', 'Saw'],
      ]);
    }
  });
}

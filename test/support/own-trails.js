// Breadcrumbs in the shapes that gems and other systems write. They are model-written.

const [home, tools] = ['<a href="/">Home</a>', '<a href="/tools">Tools</a>'];
const icon = '<svg width="8" height="8"><path d="m0 0 4 4-4 4"/></svg>';
const list = (...items) => `<ol>${items.map((item) => `<li>${item}</li>`).join('')}</ol>`;
const USUAL = ['Home /', 'Tools /tools', 'Saw'];

export const BOOTSTRAP = `<nav aria-label="Path"><ol class="breadcrumb"><li class="breadcrumb-item">${home}</li><li class="breadcrumb-item">${tools}</li><li class="breadcrumb-item active" aria-current="page">Saw</li></ol></nav>`;

/** Each has its markup, and its crumbs with their addresses. */
export const OWN_TRAILS = Object.entries({
  Bootstrap: [BOOTSTRAP],
  'a list of ancestors only': [`<nav>${list(home, tools)}</nav>`, USUAL.slice(0, 2)],
  gretel: [
    `<div class="breadcrumbs">${home} &rsaquo; ${tools} &rsaquo; <span class="current">Saw</span></div>`,
  ],
  breadcrumbs_on_rails: [`${home} &raquo; ${tools} &raquo; Saw`],
  'crumbs that share a text': [
    `Shop &raquo; ${home} &raquo; Admin &raquo; Saw`,
    ['Shop', 'Home /', 'Admin', 'Saw'],
  ],
  'nested spans': [
    `<p><span><span>${home}</span> » <span>${tools}</span> » <span aria-current="page">Saw</span></span></p>`,
  ],
  'no-break spaces': [`${home}&nbsp;&#47;&nbsp;${tools}&nbsp;&#47;&nbsp;Saw`],
  'no spaces': [`${home}/${tools}/AC/DC`, [...USUAL.slice(0, 2), 'AC/DC']],
  'a slash in a label': [
    `${home} / <a href="/a">Nuts / bolts</a> / AC/DC / <b>In / out</b>`,
    ['Home /', 'Nuts / bolts /a', 'AC/DC', 'In / out'],
  ],
  'another sign in a label': [
    `${home} » ${tools} » Saws - <em>new</em> / used`,
    [...USUAL.slice(0, 2), 'Saws - new / used'],
  ],
  'a sign before the first link': [`&lt; ${home}&lrm; | ${tools}`, USUAL.slice(0, 2)],
  'separators as items': [list(home, '/', tools, icon, 'Saw')],
  'separators in items': [list(`${home} <span aria-hidden="true">/</span>`, `${tools} »`, '» Saw')],
  'separators as elements': [
    `${home}<span aria-hidden="true">/</span>${tools}<span class="sep"> / </span><strong>Saw</strong>`,
  ],
  'separators as icons': [`${home}${icon}${tools}<i class="material-icons">chevron_right</i>Saw`],
  'separators from a stylesheet': [
    `${home}${tools}<span>Admin</span><span>Saw</span>`,
    ['Home /', 'Tools /tools', 'Admin', 'Saw'],
  ],
  'bare text after separators from a stylesheet': [`You are here: ${home} ${tools} Saw`],
  'a rare sign': [`${home} ⋅ ${tools} ⋅ Saw`],
  'a hidden heading': [`<h2 class="visually-hidden">Path</h2>${home} › ${tools} › Saw`],
  'words before it': [`<span>You are here:</span> ${home} › ${tools} › Saw`],
  'words as its first item': [`<h2>Path</h2>${list('You are here: &#160;', home, tools, 'Saw')}`],
  'a named icon as Home': [list(`<a href="/" title="Home">${icon}</a>`, tools, 'Saw')],
  'an icon with hidden words as Home': [
    list(
      `<a href="/">${icon}<span class="sr-only">Home</span></a>`,
      tools,
      'Saw<span class="sr-only">: Editing</span>',
    ),
  ],
  'a bare icon as Home': [`<a href="/"><i class="fa fa-home"></i></a> › ${tools} › Saw`],
  microdata: [
    list(
      ...[home, tools, '<span itemprop="name">Saw</span>'].map(
        (one, i) => `${one}<meta itemprop="position" content="${i + 1}">`,
      ),
    ),
  ],
  'a link after the page': [
    list(home, tools, 'Saw', '<a href="/saw.txt" rel="nofollow">Source</a>'),
  ],
  'a drop-down': [
    list(
      home,
      `${tools}<ul class="dropdown-menu"><li><a href="/axes">Axes</a></li></ul>`,
      '<a href="#" aria-current="page">Saw</a>',
    ),
  ],
}).map(([name, [html, crumbs = USUAL]]) => ({ name, html, crumbs }));

export const NO_TRAILS = [
  `<p>Go back to ${home} or to ${tools} now.</p>`,
  `${list(home, tools)}${list(tools, home)}`,
  `<table><tr><td>${home}</td></tr><tr><td>${tools}</td></tr></table>`,
];

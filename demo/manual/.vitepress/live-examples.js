/** Runs each block of code that is marked `html live`, above that block. */
export function liveExamples(markdown) {
  const { fence } = markdown.renderer.rules;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index];
    const example =
      info.trim() === 'html live' ? `<LiveExample code="${encodeURIComponent(content)}" />` : '';
    return example + fence(tokens, index, ...rest);
  };
}

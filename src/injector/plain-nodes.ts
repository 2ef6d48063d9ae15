import { render } from 'lit';

/** What a component has returned, for the light DOM: rendered once, and without Lit's comment markers. */
export function plainNodes(content: unknown): Node | string {
  if (content instanceof Node || typeof content === 'string') return content;
  const fragment = document.createDocumentFragment();
  render(content, fragment);
  const [comments, found] = [document.createTreeWalker(fragment, NodeFilter.SHOW_COMMENT), [] as Comment[]];
  while (comments.nextNode()) found.push(comments.currentNode as Comment);
  found.forEach((comment) => comment.remove());
  return fragment;
}

// What a screen reader is given to say, read from Chromium's accessibility tree.

const deepestFocus = `(() => {
  let focused = document.activeElement;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
})()`;

const spokenStates = ['checked', 'pressed', 'expanded', 'selected', 'disabled'];
const propertyOf = (node, wanted) => node.properties?.find(({ name }) => name === wanted)?.value.value;

export async function listenTo(page) {
  const session = await page.context().newCDPSession(page);
  return {
    /** The role, name and states of what has the focus. */
    async focus() {
      const { objectId } = (await session.send('Runtime.evaluate', { expression: deepestFocus })).result;
      const { nodes } = await session.send('Accessibility.getPartialAXTree', {
        objectId,
        fetchRelatives: false,
      });
      const [node] = nodes;
      const states = spokenStates.filter((state) => String(propertyOf(node, state)) === 'true');
      return { role: node.ignored ? 'none' : node.role.value, name: node.name?.value.trim() ?? '', states };
    },

    /** The text of all live regions. */
    async announced() {
      const { nodes } = await session.send('Accessibility.getFullAXTree');
      const byId = new Map(nodes.map((node) => [node.nodeId, node]));
      const textIn = (node) =>
        node.role?.value === 'StaticText'
          ? node.name.value
          : (node.childIds ?? [])
              .flatMap((id) => byId.get(id) ?? [])
              .map(textIn)
              .join(' ');
      return nodes
        .filter((node) => /polite|assertive/.test(propertyOf(node, 'live')))
        .map(textIn)
        .join('\n');
    },
  };
}

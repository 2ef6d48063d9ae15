import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { descendantsOf, TreeNodes } from '../../src/trees/nodes.js';

const options = { seed: 17, numRuns: 300 };

/** With few ids, so that answers repeat nodes, move them and put them inside themselves. */
const { list: answers } = fc.letrec((tie) => ({
  node: fc.record({
    id: fc.integer({ min: 1, max: 12 }),
    children: fc.oneof({ maxDepth: 3 }, fc.boolean(), tie('list')),
  }),
  list: fc.array(tie('node'), { maxLength: 4 }),
}));

const steps = fc.array(fc.tuple(fc.constantFrom('all', 'some', 'branch'), fc.nat(), answers), {
  maxLength: 8,
});

function take(nodes, [kind, pick, list]) {
  if (kind === 'some') return nodes.takeSome(list);
  const { all, root } = nodes;
  return nodes.takeAll((kind === 'branch' && all[pick % all.length]) || root, list);
}

it('whatever a server answers, each known node stands in the tree once, under its own parent', () => {
  const property = fc.property(steps, (taken) => {
    const nodes = new TreeNodes();
    for (const step of taken) {
      take(nodes, step);
      const reachable = descendantsOf(nodes.root);
      expect(reachable).to.have.members(nodes.all);
      for (const node of reachable)
        expect(node.parent.children.includes(node) && nodes.has(node)).to.equal(true);
    }
  });
  fc.assert(property, options);
});

it('a whole answer gives its own order, whatever was known before', () => {
  const property = fc.property(steps, fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7, 8]), (taken, ids) => {
    const nodes = new TreeNodes();
    taken.forEach((step) => take(nodes, step));
    nodes.takeAll(
      nodes.root,
      ids.map((id) => ({ id })),
    );
    expect(descendantsOf(nodes.root).map(({ id }) => Number(id))).to.eql(ids);
  });
  fc.assert(property, options);
});

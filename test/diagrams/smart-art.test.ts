import { expect } from 'chai';
import { SmartArt } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { deckWithDiagram } from '../support/diagram.js';
import { savedDeck } from '../support/saved-deck.js';

async function savedParts(pres) {
  const deck = await savedDeck(pres);
  return { data: deck.part('ppt/diagrams/data1.xml'), drawing: deck.part('ppt/diagrams/drawing1.xml') };
}
const texts = (nodes) => nodes.map(({ text }) => text);

describe('SmartArt', () => {
  it('reads the tree in the order of its connections, and changes nothing', async () => {
    const { pres, diagram } = await deckWithDiagram();
    await expectUnchanged(pres, () => {
      expect(diagram).to.be.instanceOf(SmartArt).and.include({ kind: 'smartArt', layoutId: 'urn:example/list' });
      expect(diagram.allNodes.map(({ text, level }) => `${level} ${text}`)).to.eql([
        '0 Plan',
        '1 Scope',
        '1 Budget',
        '0 Build',
      ]);
      const [plan, build] = diagram.nodes;
      expect(texts(plan.childNodes)).to.eql(['Scope', 'Budget']);
      expect(plan.childNodes[1].parentNode).to.equal(plan);
      expect([plan.isAssistant, build.isAssistant, plan.parentNode]).to.eql([false, true, undefined]);
    });
  });

  it("sets a node's text in the data and in the drawing, in the drawing's formatting", async () => {
    const { pres, diagram } = await deckWithDiagram();
    diagram.nodes[0].text = 'R&D <1>';
    const { data, drawing } = await savedParts(pres);
    expect(data.values('//dgm:pt[@modelId=2][not(dgm:prSet/@phldr)]//a:t')).to.eql(['R&D <1>']);
    expect(drawing.values('//dsp:sp[@modelId=21]//a:r[a:rPr/@sz=2400]')).to.eql(['R&D <1>']);
    expect(drawing.count('//dsp:sp[@modelId=20]/dsp:txBody')).to.equal(0);
  });

  it('changes only its own paragraphs of a shape that shows several nodes', async () => {
    const { pres, diagram } = await deckWithDiagram();
    const [scope, budget] = diagram.nodes[0].childNodes;
    scope.text = 'Goals\nLimits';
    budget.text = '';
    budget.text = 'Cost';
    const { drawing } = await savedParts(pres);
    expect(drawing.values('//dsp:sp[@modelId=22]//a:p[a:pPr/@lvl=1][a:r/a:rPr/@sz=1200]')).to.eql([
      'Goals',
      'Limits',
      'Cost',
    ]);
  });

  it('brings a drawing that was out of step back to the data', async () => {
    const { pres, diagram } = await deckWithDiagram({
      drawing: (xml) => xml.replace('Scope</a:t></a:r></a:p>', '$&<a:p/>'),
    });
    diagram.allNodes[2].text = 'Cost';
    expect((await savedParts(pres)).drawing.values('//dsp:sp[@modelId=22]//a:p')).to.eql(['Scope', 'Cost']);
  });

  it('is reached by replaceText and findText, which count each match once', async () => {
    const { pres, diagram } = await deckWithDiagram();
    expect(pres.findText(/Bu\w+/g).map(({ shape }) => shape)).to.have.members([diagram, diagram]);
    expect(pres.replaceText('Budget', 'Cost')).to.equal(1);
    for (const part of Object.values(await savedParts(pres)))
      expect(part.values('//a:t')).to.have.members(['Plan', 'Scope', 'Cost', 'Build']);
  });

  it('copes with no drawing, no data, and connections that loop', async () => {
    const old = await deckWithDiagram({ drawing: null });
    old.diagram.nodes[1].text = 'Ship';
    expect((await savedDeck(old.pres)).part('ppt/diagrams/data1.xml').value('//dgm:pt[@modelId=5]')).to.equal('Ship');
    expect((await deckWithDiagram({ data: null })).diagram.allNodes.length).to.equal(0);
    const back = (to) => `<dgm:cxn modelId="9${to}" srcId="3" destId="${to}" srcOrd="0" destOrd="0"/>`;
    const looped = await deckWithDiagram({ data: (xml) => xml.replace('</dgm:cxnLst>', `${back(1)}${back(2)}$&`) });
    expect(texts(looped.diagram.allNodes)).to.eql(['Plan', 'Scope', 'Budget', 'Build']);
  });

  it('refuses text that is not a string, and a node of a removed diagram', async () => {
    const { pres, diagram } = await deckWithDiagram();
    const [node] = diagram.nodes;
    await expectUnchanged(pres, () => expectError(() => (node.text = 1), 'INVALID_VALUE'));
    diagram.remove();
    expectError(() => (node.text = 'Lost'), 'INVALID_OPERATION', /removed/);
    expect((await savedDeck(pres)).names.filter((name) => name.includes('diagrams'))).to.eql([]);
  });
});

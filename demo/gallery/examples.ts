/** The gallery runs each `markup` and `script`, and shows the same text for copying. */
export interface Example {
  tag: string;
  summary: string;
  markup: string;
  script?: string;
}

export const examples: Example[] = [
  {
    tag: 'cms-grid-field',
    summary:
      'Sorts, searches and pages a plain table. It also takes JSON, or a grid that the server renders.',
    markup: `<cms-grid-field name="timber" page-size="3" exportable>
  <table>
    <thead>
      <tr><th>Timber</th><th>From</th><th>Boards</th></tr>
    </thead>
    <tbody>
      <tr><td>Oak</td><td>Normandy</td><td>48</td></tr>
      <tr><td>Ash</td><td>Jutland</td><td>120</td></tr>
      <tr><td>Elm</td><td>Fife</td><td>7</td></tr>
      <tr><td>Larch</td><td>Tyrol</td><td>65</td></tr>
    </tbody>
  </table>
</cms-grid-field>`,
  },
  {
    tag: 'cms-action-menu',
    summary: 'A menu button. Its entries are ordinary links and buttons.',
    markup: `<cms-action-menu label="Actions for the shop">
  <a href="/shop" class="font-icon-eye">View</a>
  <a href="/admin/products" class="font-icon-edit">Edit products</a>
</cms-action-menu>`,
  },
  {
    tag: 'cms-tree',
    summary: 'Makes nested lists a tree to browse, search and rearrange. It can also fetch its nodes.',
    markup: `<cms-tree name="rooms" label="Rooms" searchable selectable movable>
  <ul>
    <li data-id="1" data-open><a class="font-icon-folder">Workshop</a>
      <ul>
        <li data-id="2"><a>Lathe</a></li>
        <li data-id="3"><a>Kiln <span class="badge">Hot</span></a></li>
      </ul>
    </li>
    <li data-id="4"><a class="font-icon-folder">Yard</a>
      <ul>
        <li data-id="5"><a>Timber shed</a></li>
      </ul>
    </li>
  </ul>
</cms-tree>`,
  },
  {
    tag: 'cms-picker',
    summary:
      'Makes a select searchable, and leaves the value to it. It can also fetch its options, or a tree.',
    markup: `<label for="finishes">Finishes</label>
<cms-picker creatable>
  <select id="finishes" name="Finishes" multiple>
    <optgroup label="Wood">
      <option selected>Linseed oil</option>
      <option>Beeswax</option>
    </optgroup>
    <optgroup label="Clay">
      <option>Céladon</option>
      <option disabled>Salt glaze</option>
    </optgroup>
  </select>
</cms-picker>`,
  },
  {
    tag: 'cms-upload-field',
    summary: 'Sends files as they are picked, and keeps their ids in hidden inputs.',
    markup: `<cms-upload-field
  name="Photos"
  label="Photos"
  url="/admin/files/upload"
  browse-url="/admin/files/list"
  accept="image"
  multiple
></cms-upload-field>`,
  },
  {
    tag: 'cms-file-browser',
    summary: "Lists a server's files by folder and by search. Without readonly, it manages them too.",
    markup: `<cms-file-browser src="/admin/files/list" readonly></cms-file-browser>`,
  },
  {
    tag: 'cms-preview-panel',
    summary: 'Shows a page of the site in each of its states, at the size of a device.',
    markup: `<cms-preview-panel mode="split" size="auto">
  <a data-name="StageLink" href="/about?stage=Stage">Draft</a>
  <a data-name="LiveLink" href="/about?stage=Live">Published</a>
</cms-preview-panel>`,
  },
  {
    tag: 'cms-html-editor',
    summary: 'Rich text for a textarea. What is not edited stays as it was written.',
    markup: `<cms-html-editor>
  <textarea name="Story" aria-label="Story">
    <p>Every bench begins as a <b>plank</b>.</p>
  </textarea>
</cms-html-editor>`,
  },
  {
    tag: 'cms-form-builder',
    summary: "Builds a form from the server's schema, checks it and submits it.",
    markup: `<cms-form-builder schema-url="/admin/gallery/schema"></cms-form-builder>`,
  },
  {
    tag: 'cms-form',
    summary: 'Guards an ordinary form. Type something, and reload the page.',
    markup: `<cms-form>
  <form method="post" action="/admin/gallery/note">
    <label>Note <input name="Note" value="Oil the hinges"></label>
    <button>Send the note</button>
  </form>
</cms-form>`,
  },
  {
    tag: 'cms-container',
    summary: 'The shell. It loads panels, and sends and guards the edit forms inside it.',
    markup: `<cms-container>
  <div class="cms-content" data-pjax-fragment="Content">
    <form class="cms-edit-form" method="post" action="/admin/gallery/save">
      <div class="cms-content-fields">
        <div class="form-group field">
          <label class="form__field-label" for="motto">Motto</label>
          <input class="text" id="motto" name="Motto" value="Measure twice">
        </div>
      </div>
      <div class="cms-content-actions">
        <button name="action_save" class="btn" data-text-alternate="Save"
          data-btn-alternate-add="btn-primary">Saved</button>
      </div>
    </form>
  </div>
</cms-container>`,
  },
  {
    tag: 'cms-menu',
    summary: 'The main menu. It marks the link that matches the address, and collapses.',
    markup: `<cms-menu>
  <ul>
    <li><a href="/admin/pages"><span class="text">Pages</span></a></li>
    <li><a href="/admin/gallery"><span class="text">Gallery</span></a></li>
  </ul>
</cms-menu>`,
  },
  {
    tag: 'cms-tabs',
    summary: 'Tabs from a list of links and the panels that they name.',
    markup: `<cms-tabs>
  <ul>
    <li><a href="#oil">Oil</a></li>
    <li><a href="#wax">Wax</a></li>
  </ul>
  <div id="oil">Wipe on, wait, wipe off.</div>
  <div id="wax">Rub in along the grain.</div>
</cms-tabs>`,
  },
  {
    tag: 'cms-dialog',
    summary: 'A modal dialog. A child with data-close closes it.',
    markup: `<button id="open-hours">Opening hours</button>
<cms-dialog id="hours" heading="Opening hours">
  Tuesday to Saturday, from nine to five.
  <button slot="actions" class="btn btn-primary" data-close>Done</button>
</cms-dialog>`,
    script: `document.getElementById('open-hours').onclick = () =>
  document.getElementById('hours').show();`,
  },
  {
    tag: 'cms-toasts',
    summary: 'Shows the text of cms.notify. One is added to a page that has none.',
    markup: `<button id="announce">Announce</button>
<cms-toasts></cms-toasts>`,
    script: `document.getElementById('announce').onclick = () =>
  CmsElements.emit('cms.notify', { text: 'The glue has dried.', type: 'success' });`,
  },
];

// Sets the sales grid up from a plain script. A script file runs once, so it also waits for later visits.
(function () {
  var dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });
  var days = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' });

  function setUp() {
    var grid = document.getElementById('sales');
    if (!grid || grid.columns.length) return;
    grid.columns = [
      { name: 'product', title: 'Product' },
      { name: 'day', title: 'Day', render: (day) => days.format(new Date(day)) },
      { name: 'town', title: 'Sent to' },
      { name: 'quantity', title: 'Quantity', type: 'integer', width: 120 },
      { name: 'total', title: 'Total', type: 'number', width: 120, render: (total) => dollars.format(total) },
      { name: 'note', title: 'Note', editable: true },
    ];
    grid.rowActions = [
      { title: 'Show sales of this product', run: (sale) => (grid.search = sale.product) },
      { title: 'Show sales to this town', run: (sale) => (grid.search = sale.town) },
    ];
  }

  setUp();
  CmsElements.on('cms.panel-loaded', setUp);
})();

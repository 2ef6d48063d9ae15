// All that this script knows of the kit is the names of its events.
jQuery(function ($) {
  var $document = $(document);

  // Observe the elements. jQuery calls the part of a name after the dot its namespace.
  var logged = [
    'cms.grid-reload cms.grid-action cms.grid-reloaded cms.notify cms.form-saved',
    'cms.upload-set cms.upload-adding cms.upload-finished cms.upload-failed cms.upload-removed',
    'cms.preview-set cms.preview-refresh cms.preview-changed cms.preview-loaded',
  ];
  $document.on(logged.join(' '), function (event, detail) {
    var name = $('<b>').text('cms.' + event.namespace);
    var text = $('<span>').text(detail ? JSON.stringify(detail) : '');
    $('<li>').append(name, ' ', text).prependTo('#log');
    $('#log li').slice(100).remove();
  });

  // Drive them.
  $('#reload-grid').on('click', function () {
    $document.trigger('cms.grid-reload', { name: 'products' });
  });
  $('#clear-banner').on('click', function () {
    $document.trigger('cms.upload-set', { name: 'Banner', files: [] });
  });
  $('button[data-size]').on('click', function () {
    $document.trigger('cms.preview-set', { size: $(this).data('size') });
  });

  // The home page shows the featured products, so its preview follows the grid.
  $document.on('cms.grid-reloaded cms.form-saved', function () {
    $document.trigger('cms.preview-refresh');
  });

  // Save as before: serialize() finds the upload field's id.
  $('#home-form').on('submit', function (event) {
    event.preventDefault();
    $.ajax({
      url: this.action,
      type: 'POST',
      data: $(this).serialize(),
      headers: { 'X-Pjax': 'ValidationResult' },
    })
      .done(function (reply) {
        var problem = JSON.parse($(reply.ValidationResult).text()).messages[0];
        if (problem) return $document.trigger('cms.notify', { text: problem.message, type: 'error' });
        $document.trigger('cms.notify', { text: 'Draft saved', type: 'success' });
        $document.trigger('cms.form-saved');
      })
      .fail(function () {
        $document.trigger('cms.notify', { text: 'Not saved. Your changes are still here.', type: 'error' });
      });
  });
});

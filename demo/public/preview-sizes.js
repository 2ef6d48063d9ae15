// An entwine script as a Silverstripe site would have it: a wider phone for the preview.
jQuery.entwine('ss.preview', function ($) {
  $('.cms-preview').entwine({
    getSizes: function () {
      var sizes = this._super();
      sizes.mobile.width = '400px';
      return sizes;
    },
  });
});

<?php
define('WP_INSTALLING', true);
require __DIR__ . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

wp_install('Site', 'editor', 'editor@example.invalid', false, '', 'secret');
update_option('uploads_use_yearmonth_folders', 0);
foreach (range(1, 130) as $number) {
  wp_insert_post([
    'post_title' => sprintf('Post %03d', $number),
    'post_content' => "The text of post $number.",
    'post_date' => date('Y-m-d H:i:s', strtotime("2020-06-01 12:00 -$number days")),
    'post_status' => 'publish',
    'post_author' => 1,
  ]);
}
wp_delete_post(1, true);

<?php
add_filter('pre_wp_mail', '__return_false');
add_filter('pre_http_request', fn () => new WP_Error('offline', 'This site makes no requests.'));
add_filter('pre_option_show_avatars', '__return_zero');
add_filter('use_block_editor_for_post', '__return_false');
remove_action('wp_head', 'print_emoji_detection_script', 7);
remove_action('admin_print_scripts', 'print_emoji_detection_script');
add_action('admin_head', fn () => print '<link rel="icon" href="data:,">');

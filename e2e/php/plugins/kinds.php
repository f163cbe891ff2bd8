<?php
// One small case of each way in which popular plugins show something, or hear from a visitor.

// What reached WordPress, and from whom.
function note_sent( string $way ): string {
	$text = sanitize_text_field( $_REQUEST['said'] ?? '' );
	add_option( 'sent_' . microtime( true ), array( $way, $text, get_current_user_id() ) );
	return "Got $text by $way";
}

// A form that posts to its own page. Its settings are in a script with no id.
add_shortcode( 'own_page', fn() => isset( $_POST['said'] ) && in_the_loop() ? '<p class="kinds-done">' . note_sent( 'page' ) . '</p>' : '<form class="kinds-form" method="post" action="' . esc_url( remove_query_arg( 'x' ) ) . '"><input name="said"><button>Send</button></form>' );
add_shortcode( 'admin_post', fn() => isset( $_GET['thanks'] ) ? '<p>Thanks</p>' : '<form class="kinds-form" method="post" action="' . admin_url( 'admin-post.php' ) . '"><input type="hidden" name="action" value="kinds"><input name="said"><button>Send</button></form>' );
add_action( 'admin_post_nopriv_kinds', fn() => note_sent( 'admin-post' ) && wp_safe_redirect( home_url( '/hello-world/' ) ) && exit );
add_shortcode(
	'by_script',
	function () {
		$targets = array( 'ajax' => admin_url( 'admin-ajax.php?action=kinds&_wpnonce=' . wp_create_nonce( 'kinds' ) ), 'rest' => rest_url( 'kinds/v1/say' ), 'cart' => home_url( '/?wc-ajax=add' ) );
		add_action( 'wp_footer', fn() => print '<script>var kindsTargets = ' . wp_json_encode( $targets ) . ';</script><script src="' . content_url( 'cache/joined.js' ) . '"></script><link rel="stylesheet" href="' . content_url( 'cache/joined_' . md5( '' ) . '.php' ) . '">' );
		return '<div class="kinds-buttons"><button>ajax</button> <button>rest</button> <button>cart</button> <output></output></div>';
	}
);
add_action( 'wp_footer', fn() => print '<script id="other-js-extra">var otherSettings = {};</script>', 1 );
add_action( 'wp_ajax_nopriv_kinds', fn() => check_ajax_referer( 'kinds' ) && wp_send_json( note_sent( 'ajax' ) ) );
add_action( 'rest_api_init', fn() => register_rest_route( 'kinds/v1', '/say', array( 'methods' => 'POST', 'callback' => fn() => note_sent( 'rest' ), 'permission_callback' => '__return_true' ) ) );

// A cart in a cookie, and a page that shows it.
add_action(
	'template_redirect',
	function () {
		if ( isset( $_GET['wc-ajax'] ) ) {
			setcookie( 'kinds_cart', (string) ( 1 + (int) ( $_COOKIE['kinds_cart'] ?? 0 ) ), 0, '/' );
			wp_send_json( note_sent( 'cart' ) );
		}
		if ( is_page( 'basket' ) ) {
			nocache_headers();
			header( 'Cache-Control: no-store, private' );
		}
		if ( is_singular( 'fair' ) && isset( $_GET['ical'] ) ) {
			header( 'Content-Type: text/calendar' );
			exit( "BEGIN:VCALENDAR\nURL:" . get_permalink() );
		}
	}
);
add_shortcode( 'basket', fn() => isset( $_COOKIE['kinds_cart'] ) ? '<div class="kinds-basket">' . (int) $_COOKIE['kinds_cart'] . ' in the basket</div>' : '<p class="kinds-empty">So far, 0 in the basket</p>' );

// Markup that calls a function of a script which is on every page.
add_shortcode( 'stars', fn() => '<span class="five-stars" onclick="rate(this)">Rate</span>' );
add_action( 'wp_enqueue_scripts', fn() => wp_enqueue_script( 'votes', content_url( 'plugins/votes/votes.js' ) ) );

// A type that is not in the REST API, and one whose details come from a template.
add_action(
	'init',
	function () {
		register_post_type( 'topic', array( 'public' => true ) );
		register_post_type( 'fair', array( 'public' => true, 'show_in_rest' => true ) );
	}
);
add_action( 'full_before_content', fn() => is_singular( 'fair' ) && print '<p class="fair-details">Town Hall, 15 pounds</p>' );

// A page builder, whose layout the REST API does not have.
add_filter( 'the_content', fn( $html ) => is_page( 'built' ) ? '<div class="kinds-row" style="display:flex"><div class="kinds-cell"><p>Left</p></div><div class="kinds-cell"><p>Right</p></div></div>' : $html, 20 );

// A banner and a tag on every page, a search with its own order, and authors that the REST API does not tell.
add_action( 'wp_footer', fn() => print '<div id="banner">We use cookies</div><script>window.counted = true;</script>' );
add_action( 'pre_get_posts', fn( $query ) => $query->is_main_query() && $query->is_search() && $query->set( 'orderby', array( 'title' => 'DESC' ) ) );
add_filter( 'rest_endpoints', fn( $routes ) => array_filter( $routes, fn( $route ) => ! str_starts_with( $route, '/wp/v2/users' ), ARRAY_FILTER_USE_KEY ) );

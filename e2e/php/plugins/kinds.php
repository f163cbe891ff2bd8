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

// Optimizers move a script's settings into an encoded address, or into a joined file.
add_shortcode(
	'deferred',
	function () {
		$code = fn( $name ) => "$name.onclick = async () => $name.value = await (await fetch('" . admin_url( 'admin-ajax.php?action=kinds&said=tea&_wpnonce=' . wp_create_nonce( 'kinds' ) ) . "')).json();";
		file_put_contents( WP_CONTENT_DIR . '/cache/settings.js', $code( 'inFile' ) );
		add_action( 'wp_footer', fn() => print '<script defer src="data:text/javascript;base64,' . base64_encode( $code( 'inAddress' ) ) . '"></script><script defer src="' . content_url( 'cache/settings.js' ) . '"></script>' );
		return '<div class="kinds-deferred"><input type="button" id="inAddress" value="Ask"> <input type="button" id="inFile" value="Ask"></div>';
	}
);

// A download at a link of its own, and a link that acts.
add_action(
	'template_redirect',
	function () {
		if ( preg_match( '#^/download/(\d+)/#', $_SERVER['REQUEST_URI'], $megabytes ) ) {
			status_header( 200 );
			header( 'Content-Type: application/zip' );
			header( 'Content-Disposition: attachment; filename="all.zip"' );
			for ( $left = $megabytes[1]; $left > 0; $left-- ) {
				echo str_repeat( 'z', 1 << 20 );
			}
			exit;
		}
		if ( isset( $_GET['said'], $_GET['_wpnonce'] ) && wp_verify_nonce( $_GET['_wpnonce'], 'link' ) ) {
			note_sent( 'link' ) && wp_safe_redirect( home_url( '/hello-world/' ) ) && exit;
		}
	},
	1
);
add_shortcode( 'acting', fn() => '<p><a href="' . wp_nonce_url( home_url( '/acting/?said=tea' ), 'link' ) . '">Act</a></p>' );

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

// Markup that only an abbreviation ties to its script, and that waits for a class of the body to change.
add_shortcode( 'review', fn() => '<div class="srvw-box">Waiting</div>' );
add_filter( 'body_class', fn( $classes ) => array_merge( $classes, array( 'srvw-no-js' ) ) );
add_action(
	'wp_enqueue_scripts',
	function () {
		wp_enqueue_script( 'opinions', content_url( 'plugins/opinions/start.js' ), array(), '1', true );
		wp_add_inline_script( 'opinions', 'var SRVW = { word: "Started" }; document.body.className = document.body.className.replace("srvw-no-js", "srvw-js");', 'before' );
		wp_register_style( 'opinions', false );
		wp_enqueue_style( 'opinions' );
		wp_add_inline_style( 'opinions', '.srvw-no-js .srvw-box { opacity: 0.5 }' );
	}
);

// A type that is not in the REST API, and one whose details come from a template.
add_action(
	'init',
	function () {
		register_post_type( 'topic', array( 'public' => true ) );
		register_post_type( 'fair', array( 'public' => true, 'show_in_rest' => true ) );
	}
);
add_action( 'full_before_content', fn() => is_singular( 'fair' ) && print '<p class="fair-details">Town Hall, 15 pounds</p>' );

// A forum, whose topics are views below one page.
add_action( 'init', fn() => add_rewrite_endpoint( 'thread', EP_PAGES ) );
add_shortcode( 'forum', fn() => '<p>' . ( get_query_var( 'thread' ) ? 'A thread on ' . esc_html( get_query_var( 'thread' ) ) : 'All threads: <a href="' . home_url( '/forum/thread/tea/' ) . '">Tea</a>' ) . '</p>' );

// A form's outcome, which only the link's query tells.
add_shortcode( 'praise', fn() => '<div class="kinds-praise">' . ( isset( $_GET['sent'] ) ? 'Thank you' : 'Praise us' ) . '</div>' );

// A viewer whose script reads an upload, and a block with no class of its own whose script is in a joined file.
add_shortcode( 'viewer', fn() => '<a class="kinds-viewer" href="' . content_url( 'uploads/menu.pdf' ) . '">Menu</a>' );
add_action(
	'wp_footer',
	function () {
		if ( is_page( 'viewer' ) ) {
			echo '<script>fetch(document.querySelector(".kinds-viewer").href).then((reply) => reply.text()).then((text) => document.querySelector(".kinds-viewer").textContent = text)</script>';
		}
		if ( is_page( 'tabs' ) ) {
			echo '<script src="' . content_url( 'cache/tabs.js' ) . '"></script>';
		}
	}
);

// A form in a frame that the plugin serves at a query, and a service worker at the root.
add_shortcode(
	'donate',
	function () {
		wp_enqueue_script( 'donate', content_url( 'plugins/donate/frames.js' ), array(), '1', true );
		return '<div class="donate" data-src="' . home_url( '/?kinds-frame=7' ) . '"></div><div class="donate" data-src="' . home_url( '/hello-world/?dark=1' ) . '"></div>';
	}
);
add_action(
	'init',
	function () {
		if ( isset( $_GET['kinds-frame'] ) ) {
			exit( '<script type="module" src="' . content_url( 'plugins/donate/form.js' ) . '"></script><body class="kinds-page"><h1>Give ' . (int) $_GET['kinds-frame'] . ' pounds</h1></body>' );
		}
		if ( str_starts_with( $_SERVER['REQUEST_URI'], '/kinds-worker.js' ) ) {
			header( 'Content-Type: text/javascript' );
			exit( 'const offline = "' . home_url( '/hello-world/' ) . '";' );
		}
	}
);

// Markup that only its own script ties to the plugin's, which is on every page.
add_shortcode( 'book', fn() => '<div class="_b">Shut</div><script>addEventListener("load", () => window.LEAVES.open())</script>' );
add_action( 'wp_enqueue_scripts', fn() => wp_enqueue_script( 'leaves-script', content_url( 'plugins/3d-reader/all.js' ) ) );

// A page builder, whose layout the REST API does not have.
add_filter( 'the_content', fn( $html ) => is_page( 'built' ) ? '<div class="kinds-row" style="display:flex"><div class="kinds-cell"><p>Left</p></div><div class="kinds-cell"><p>Right</p></div></div>' : $html, 20 );

// A banner and a tag on every page, a search with its own order, and authors that the REST API does not tell.
add_action( 'wp_footer', fn() => print '<div id="banner">We use cookies</div><script>window.counted = true;</script>' );
add_action( 'pre_get_posts', fn( $query ) => $query->is_main_query() && $query->is_search() && $query->set( 'orderby', array( 'title' => 'DESC' ) ) );
add_filter( 'rest_endpoints', fn( $routes ) => array_filter( $routes, fn( $route ) => ! str_starts_with( $route, '/wp/v2/users' ), ARRAY_FILTER_USE_KEY ) );

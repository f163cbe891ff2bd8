<?php
// Behaves as Redirection does: private rules, which come before any content.
add_action( 'rest_api_init', fn() => register_rest_route( 'redirection/v1', '/redirect', array( 'permission_callback' => '__return_false', 'callback' => '__return_null' ) ) );
add_action(
	'init',
	function () {
		list( $path, $query ) = explode( '?', $_SERVER['REQUEST_URI'], 2 ) + array( 1 => '' );
		$exact                = array(
			'/old/'          => array( 301, '/note-1/' ),
			'/for-now/'      => array( 307, 'https://example.org/x' ),
			'/note-8/'       => array( 302, '/note-10/#end' ),
			'/tag/text/'     => array( 308, '/tag/image/' ),
			'/old.html'      => array( 301, '/note-1/' ),
			'/?page_id=4321' => array( 301, '/note-2/' ),
			'/note-11/'      => array( 410, '' ),
			'/legal/'        => array( 451, '' ),
			'/old.php'       => array( 301, '/note-1/' ),
			'/with/?x=1'     => array( 301, '/note-2/' ),
		);
		$any_query            = array( '/pass/' => array( 301, '/note-1/' . ( $query ? "?$query" : '' ) ), '/ignore/' => array( 301, '/note-1/' ) );
		list( $status, $to )  = $exact[ $_SERVER['REQUEST_URI'] ] ?? $any_query[ $path ] ?? array( 0, '' );
		if ( $to ) {
			wp_redirect( '/' === $to[0] ? home_url( $to ) : $to, $status, 'redirection' ) && exit;
		} elseif ( $status ) {
			header( 'X-Redirect-Agent: redirection' );
			status_header( $status );
			exit;
		}
	}
);
add_action( 'init', fn() => isset( $_GET['act'] ) && update_option( 'has_acted', true ) );

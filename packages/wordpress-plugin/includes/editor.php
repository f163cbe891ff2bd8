<?php
/** Lets editors insert the project's blocks, and tells them after a save whether it is live. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

add_action( 'init', __NAMESPACE__ . '\register_site_blocks', 20 );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\add_editor_script' );
add_action( 'admin_notices', __NAMESPACE__ . '\show_save_notice' );
add_action( 'rest_api_init', __NAMESPACE__ . '\add_editor_routes' );

/** A post holds only such a block's attributes, so no change of its component can make it invalid. */
function register_site_blocks(): void {
	foreach ( known_site()['blocks'] ?? array() as $name => $block ) {
		if ( ! \WP_Block_Type_Registry::get_instance()->is_registered( $name ) ) {
			$render = fn() => '<div class="' . esc_attr( wp_get_block_default_classname( $name ) ) . '"></div>';
			register_block_type( $name, array( 'api_version' => 3, 'title' => $block['title'], 'attributes' => $block['attributes'], 'render_callback' => $render ) );
		}
	}
}

function add_editor_script(): void {
	if ( ! server_url() ) {
		return;
	}
	connect();
	$needs = array( 'wp-api-fetch', 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-data', 'wp-element' );
	$given = array( 'server' => server_url(), 'blocks' => (object) ( known_site()['blocks'] ?? array() ), 'noPreview' => __( 'The site does not answer, so this block has no preview. It is saved as it is.', 'frontis' ) );
	wp_enqueue_script( 'frontis-editor', plugins_url( 'editor.js', PLUGIN_FILE ), $needs, (string) API_VERSION, true );
	wp_add_inline_script( 'frontis-editor', 'const frontisEditor = ' . wp_json_encode( $given, JSON_HEX_TAG ) . ';', 'before' );
}

/** What has become of the last save. */
function save_status(): array {
	$problem = connect() ?: get_transient( PURGE_PROBLEM );
	/* translators: %s: the reason. */
	return array( 'isLive' => ! $problem, 'message' => $problem ? sprintf( __( 'Saved, but the site may still show the old version. %s', 'frontis' ), $problem ) : __( 'The change is live.', 'frontis' ) );
}

/** For the classic editor. */
function show_save_notice(): void {
	if ( server_url() && isset( $_GET['message'] ) && 'post' === get_current_screen()->base && is_post_publicly_viewable() ) {
		$status = save_status();
		printf( '<div class="notice notice-%s"><p>%s</p></div>', $status['isLive'] ? 'success' : 'warning', esc_html( $status['message'] ) );
	}
}

function preview_block( \WP_REST_Request $request ) {
	$block    = wp_json_encode( array( 'name' => $request['name'], 'attributes' => (object) $request['attributes'] ) );
	$response = signing_key() ? call_server( '/_frontis/editor', sign_token( 'editor', array() ), 15, $block ) : new \WP_Error( 'frontis_no_key', missing_key_message() );
	return problem_of( $response ) ? new \WP_Error( 'frontis_no_preview', problem_of( $response ), array( 'status' => 502 ) ) : array( 'html' => wp_remote_retrieve_body( $response ) );
}

function add_editor_routes(): void {
	$for_editors = array( 'permission_callback' => fn() => current_user_can( 'edit_posts' ) );
	register_rest_route( 'frontis/v1', '/saved', $for_editors + array( 'callback' => __NAMESPACE__ . '\save_status' ) );
	register_rest_route( 'frontis/v1', '/block', $for_editors + array( 'methods' => 'POST', 'callback' => __NAMESPACE__ . '\preview_block' ) );
}

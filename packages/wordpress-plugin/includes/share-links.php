<?php
/** A link by which people with no account see a post's newest text, for as long as it is switched on. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

/** Holds `1.<secret>`, where 1 is the format's version. The link has the same text. */
const SHARE_META = '_frontis_share';

add_action( 'template_redirect', __NAMESPACE__ . '\open_share_link', -3 );
add_action( 'add_meta_boxes', __NAMESPACE__ . '\add_share_box' );
add_action( 'rest_api_init', __NAMESPACE__ . '\add_share_route' );

function share_secret( int $id ): string {
	return (string) get_post_meta( $id, SHARE_META, true );
}

/** Ties a token to the present secret without revealing it, so that the token dies with the link. */
function share_mark( int $id ): ?string {
	return share_secret( $id ) ? substr( hash( 'sha256', share_secret( $id ) ), 0, 16 ) : null;
}

function share_link( int $id ): string {
	return share_secret( $id ) ? at_wordpress( add_query_arg( array( 'p' => $id, 'frontis_share' => share_secret( $id ) ), home_url( '/' ) ) ) : '';
}

/** Switching it on again makes a new link, so one that was switched off stays dead. */
function set_shared( int $id, bool $is_on ): string {
	if ( ! $is_on ) {
		delete_post_meta( $id, SHARE_META );
	} elseif ( ! share_secret( $id ) ) {
		update_post_meta( $id, SHARE_META, '1.' . bin2hex( random_bytes( 16 ) ) );
	}
	return share_link( $id );
}

function open_share_link(): void {
	if ( ! isset( $_GET['frontis_share'] ) || ! server_url() ) {
		return;
	}
	$id     = absint( $_GET['p'] ?? 0 );
	$secret = $id && 'trash' !== get_post_status( $id ) ? share_secret( $id ) : '';
	if ( ! $secret || ! is_string( $_GET['frontis_share'] ) || ! hash_equals( $secret, $_GET['frontis_share'] ) ) {
		wp_die( esc_html__( 'This post is not shared, or no longer is. Ask for a new link.', 'frontis' ), 'Frontis', array( 'response' => 403 ) );
	}
	show_preview( get_post( $id ), array( 'share' => share_mark( $id ) ) );
	wp_die( esc_html__( 'The preview is not available right now. Try again later.', 'frontis' ), 'Frontis', array( 'response' => 503 ) );
}

function add_share_route(): void {
	register_rest_route(
		'frontis/v1',
		'/share/(?P<id>\d+)',
		array(
			'methods'             => 'POST',
			'args'                => array( 'enabled' => array( 'type' => 'boolean', 'required' => true ) ),
			'permission_callback' => fn( $request ) => current_user_can( 'edit_post', (int) $request['id'] ),
			'callback'            => fn( $request ) => array( 'link' => set_shared( (int) $request['id'], $request['enabled'] ) ),
		)
	);
}

function add_share_box( $type ): void {
	if ( server_url() && 'attachment' !== $type && is_post_type_viewable( $type ) && rest_get_route_for_post_type_items( $type ) ) {
		add_meta_box( 'frontis-share', __( 'Share link', 'frontis' ), __NAMESPACE__ . '\show_share_box', $type, 'side' );
	}
}

function show_share_box( \WP_Post $post ): void {
	$link = share_link( $post->ID );
	wp_enqueue_script( 'frontis-share', plugins_url( 'share-box.js', PLUGIN_FILE ), array( 'wp-api-fetch' ), '1', true );
	printf(
		'<p><label><input type="checkbox" id="frontis-share-switch" data-post="%d" %s> %s</label></p><p><input type="url" id="frontis-share-link" class="widefat" aria-label="%s" value="%s" readonly %s></p><p id="frontis-share-error" role="alert"></p>',
		(int) $post->ID,
		checked( (bool) $link, true, false ),
		esc_html__( 'Anyone with the link can see the newest text', 'frontis' ),
		esc_attr__( 'Share link', 'frontis' ),
		esc_attr( $link ),
		$link ? '' : 'hidden'
	);
}

# Rails's controllers and views around the layout in the current folder.
require 'action_controller'
require 'action_view'
require 'rack'

module Crumbs
  # Markup in the shape of breadcrumbs_on_rails.
  def render_breadcrumbs
    links = { '/' => 'Home', '/garden' => 'Garden', '/garden/tools' => 'Hand tools' }.map { |path, name| link_to(name, path) }
    safe_join([*links, 'Folding saw with two spare blades'], ' &raquo; '.html_safe)
  end
end

class PagesController < ActionController::Base
  helper Crumbs
  prepend_view_path 'app/views'
  layout 'application'

  def show
    render html: '', layout: true
  end
end

policy = ActionDispatch::ContentSecurityPolicy.new do |rules|
  rules.default_src :none
  rules.script_src :strict_dynamic
  rules.img_src :self
end
pages = ActionDispatch::ContentSecurityPolicy::Middleware.new(PagesController.action(:show))
app = lambda do |env|
  pages.call(env.merge('action_dispatch.content_security_policy' => policy,
                       'action_dispatch.content_security_policy_nonce_generator' => ->(_) { SecureRandom.hex }))
end

Rack::Handler::WEBrick.run(ActionDispatch::Static.new(app, 'public'), Host: '127.0.0.1', Port: ARGV[0])

# Rails's controllers and views around the layout and the controller in the current folder.
require 'action_controller'
require 'action_view'
require 'rack'

# A stand-in with the methods and the markup of breadcrumbs_on_rails.
class ApplicationController < ActionController::Base
  prepend_view_path 'app/views'
  layout 'application'

  def self.add_breadcrumb(*crumb)
    before_action { add_breadcrumb(*crumb) }
  end

  def add_breadcrumb(name, path = nil)
    (@crumbs ||= []) << [name, path]
  end

  helper do
    def render_breadcrumbs
      safe_join(@crumbs.map { |name, path| link_to_if(path, name, path) }, ' &raquo; '.html_safe)
    end
  end

  def create
    render html: '', layout: true
  end
end

require './app/controllers/orders_controller'

class PagesController < ApplicationController
  { '/' => 'Home', '/garden' => 'Garden', '/garden/tools' => 'Hand tools' }.each { |path, name| add_breadcrumb name, path }
  add_breadcrumb 'Folding saw with two spare blades'
end

policy = ActionDispatch::ContentSecurityPolicy.new do |rules|
  rules.default_src :none
  rules.script_src :strict_dynamic
  rules.img_src :self
end
app = lambda do |env|
  controller = env['REQUEST_METHOD'] == 'POST' ? OrdersController : PagesController
  ActionDispatch::ContentSecurityPolicy::Middleware.new(controller.action(:create)).call(
    env.merge('action_dispatch.content_security_policy' => policy,
              'action_dispatch.content_security_policy_nonce_generator' => ->(_) { SecureRandom.hex })
  )
end

Rack::Handler::WEBrick.run(ActionDispatch::Static.new(app, 'public'), Host: '127.0.0.1', Port: ARGV[0])

from .censored.batch import BatchFit as BatchFit
from .censored.batch import fit_censored_batch as fit_censored_batch
from .censored.fit import fit_censored as fit_censored
from .concomitant.fit import fit_concomitant as fit_concomitant
from .concomitant.power import Power as Power
from .concomitant.power import independence_power as independence_power
from .errors import DataWarning as DataWarning
from .errors import InputError as InputError
from .errors import NoEstimateError as NoEstimateError
from .fit import Fit as Fit
from .groups import fit_groups as fit_groups
from .planning.independence import IndependencePlan as IndependencePlan
from .planning.independence import independence_plan as independence_plan
from .planning.plan import Plan as Plan
from .planning.plan import plan_censored as plan_censored
from .planning.plan import plan_truncated as plan_truncated
from .ranks.law import linear_exponential as linear_exponential
from .ranks.linear_exponential import order_statistics as order_statistics
from .ranks.moments import OrderStatistics as OrderStatistics
from .ranks.moments import normal_order_statistics as normal_order_statistics
from .results import Estimate as Estimate
from .results import IndependenceTest as IndependenceTest
from .selected.fit import fit_selected as fit_selected
from .summary import Summary as Summary
from .truncated.fit import fit_truncated as fit_truncated
from .truncated.fit import truncated_moments as truncated_moments

__version__: str
